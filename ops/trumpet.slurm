#!/usr/bin/env bash
# A Slurm job that resubmits itself until its run has finished. From the repository, on a shared file system:
#   sbatch ops/trumpet.slurm test-cases/inspiral.conf runs/inspiral
#SBATCH --job-name=trumpet
#SBATCH --nodes=3
#SBATCH --ntasks-per-node=1
#SBATCH --exclusive
#SBATCH --time=24:00:00
#SBATCH --no-kill
set -euo pipefail
case_file=$1
out=$2
# Somewhat less than --time, so that the last checkpoint is safe.
wall_limit=${TRUMPET_WALL_LIMIT:-1420m}
cluster=cluster-conf/slurm.conf

mapfile -t hosts < <(scontrol show hostnames "$SLURM_JOB_NODELIST")
export TRUMPET_NODES=${#hosts[@]} TRUMPET_SEED=${hosts[0]} TRUMPET_SECOND_SEED=${hosts[1]:-${hosts[0]}}
export TRUMPET_CERTIFICATES=${TRUMPET_CERTIFICATES:-$HOME/.trumpet/certificates}
ops/make-certificates "$TRUMPET_CERTIFICATES" "${hosts[@]}"
./trumpet --version

workers=()
for host in "${hosts[@]:1}"; do
  srun --nodes=1 --ntasks=1 --nodelist="$host" ./trumpet node --cluster "$cluster" &
  workers+=($!)
done
if [ -e "$out/case.conf" ]; then start=(resume "$out"); else start=(run "$case_file" --out "$out"); fi
status=0
./trumpet "${start[@]}" --cluster "$cluster" --set "time.wall-limit=$wall_limit" || status=$?
# After bad input the workers would wait in vain. After anything else they may still be carrying the run.
[ "$status" -ne 2 ] || { [ ${#workers[@]} -eq 0 ] || kill "${workers[@]}" 2>/dev/null; exit 2; }
wait

# Without a summary the cluster broke up, and the next job goes on from the last checkpoint.
if [ ! -e "$out/summary.json" ] || grep -q '"status": "stopped"' "$out/summary.json"; then
  sbatch --nodes="$TRUMPET_NODES" ops/trumpet.slurm "$@"
else
  grep -q '"status": "finished"' "$out/summary.json"
fi
