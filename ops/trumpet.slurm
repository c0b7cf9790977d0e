#!/usr/bin/env bash
# A Slurm job that queues itself again until its run has finished. From the repository, on a shared file system:
#   sbatch [OPTIONS] ops/trumpet.slurm test-cases/inspiral.conf runs/inspiral
#SBATCH --job-name=trumpet
#SBATCH --nodes=3
#SBATCH --ntasks-per-node=1
#SBATCH --exclusive
#SBATCH --mem=0
#SBATCH --time=24:00:00
#SBATCH --no-kill
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
case_file=$1
out=$2
cluster=cluster-conf/slurm.conf

# The step of the newest checkpoint, or 0.
progress() {
  local manifest step=0
  for manifest in "$out"/checkpoints/step-*[0-9]/manifest.pb; do
    if [[ $manifest =~ /step-([0-9]+)-g[0-9]+/manifest.pb$ ]]; then step=$((10#${BASH_REMATCH[1]})); fi
  done
  echo "$step"
}

# The time that the job has left, less a quarter or 20 minutes for the last checkpoint.
wall_limit() {
  local left
  left=$(squeue --noheader --jobs="$SLURM_JOB_ID" --format=%L)
  if [[ $left =~ ^(([0-9]+)-)?(([0-9]+):)?([0-9]+):([0-9]+)$ ]]; then
    local part=("${BASH_REMATCH[@]}")
    left=$((((10#${part[2]:-0} * 24 + 10#${part[4]:-0}) * 60 + 10#${part[5]}) * 60 + 10#${part[6]}))
    echo "$((left - (left < 4800 ? left / 4 : 1200)))s"
  else
    [ "$left" = UNLIMITED ] || { echo "error: cannot tell how much time the job has left" >&2; return 1; }
    echo never
  fi
}

mapfile -t hosts < <(scontrol show hostnames "$SLURM_JOB_NODELIST")
export TRUMPET_NODES=${#hosts[@]} TRUMPET_SEED=${hosts[0]} TRUMPET_SECOND_SEED=${hosts[1]:-${hosts[0]}}
export TRUMPET_CERTIFICATES=${TRUMPET_CERTIFICATES:-$HOME/.trumpet/certificates}
ops/make-certificates "$TRUMPET_CERTIFICATES" "${hosts[@]}"
./trumpet --version
limit=${TRUMPET_WALL_LIMIT:-$(wall_limit)}
before=$(progress)

# On scancel this shell must outlive the run's last checkpoint: when it ends, Slurm kills what is left.
cancelled=
trap 'cancelled=yes; kill "${leader:-}" 2>/dev/null || true' TERM

workers=()
for host in "${hosts[@]:1}"; do
  srun --nodes=1 --ntasks=1 --nodelist="$host" ./trumpet node --cluster "$cluster" &
  workers+=($!)
done

if [ -e "$out/case.conf" ]; then start=(resume "$out"); else start=(run "$case_file" --out "$out"); fi
./trumpet "${start[@]}" --cluster "$cluster" --set "time.wall-limit=$limit" &
leader=$!
# The trap interrupts a wait.
until wait "$leader" && status=0 || status=$?; ! kill -0 "$leader" 2>/dev/null; do :; done

# The workers may still be carrying the run, which then renews its status. Otherwise they would wait in vain.
while [ "$status" -ne 0 ] && [ ! -e "$out/summary.json" ] && [ -n "$(jobs -pr)" ] &&
  [ -n "$(find "$out/status.json" -mmin -5 2>/dev/null)" ]; do sleep 1 || true; done
[ ${#workers[@]} -eq 0 ] || kill "${workers[@]}" 2>/dev/null || true
wait

ended_as() { grep -qs "\"status\": \"$1\"" "$out/summary.json"; }
# A command that failed at its start has left the summary of the job before.
after=$(progress)
if ended_as finished && { [ "$status" -eq 0 ] || [ "$after" -gt "$before" ]; }; then
  exit 0
elif [ -n "$cancelled" ]; then
  echo "the job was ended from outside; submit it again to go on"
elif ended_as failed || [ "$after" -le "$before" ]; then
  echo "error: the run has failed or made no progress, so the job is not queued again" >&2
  exit $((status == 0 ? 1 : status))
else
  # Stopped at its limit, or the cluster broke up. Unlike a new sbatch, this keeps all options of the job.
  scontrol requeue "$SLURM_JOB_ID"
fi
