"""Writes r h22/M against t/M twice: as LALSimulation reads it from lvk.h5, and from IMRPhenomTHM for that binary."""

import sys

import h5py
import lal
import lalsimulation
import numpy as np

export, exported_file, model_file = sys.argv[1:]
path = f"{export}/lvk.h5"
with h5py.File(path) as file:
    given = dict(file.attrs)
mass, distance, step = 60, 1e9 * lal.PC_SI, 1 / 8192
masses = [given[name] * mass * lal.MSUN_SI for name in ("mass1", "mass2")]
lowest = given["f_lower_at_1MSUN"] / mass
spins = lalsimulation.SimInspiralNRWaveformGetSpinsFromHDF5File(lowest, mass, path)


def write(name, modes):
    series = lalsimulation.SphHarmTimeSeriesGetMode(modes, 2, 2)
    times = (float(series.epoch) + step * np.arange(series.data.length)) / (mass * lal.MTSUN_SI)
    values = series.data.data * distance / (mass * lal.MRSUN_SI)
    table = np.column_stack([times, values.real, values.imag])
    np.savetxt(name, table, delimiter=",", header="retarded_time,re_l2_m2,im_l2_m2", comments="")


_, modes = lalsimulation.SimInspiralNRWaveformGetHlms(step, *masses, distance, lowest, lowest, *spins, path, None)
write(exported_file, modes)

# The model starts earlier, so that it covers the whole run.
start = 0.8 * lowest
modes = lalsimulation.SimInspiralChooseTDModes(
    0, step, *masses, *spins, start, start, distance, None, 2, lalsimulation.IMRPhenomTHM
)
write(model_file, modes)
