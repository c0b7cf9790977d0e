"""An exported lvk.h5, as LALSimulation reads it for a binary of 60 solar masses at 1 Gpc."""

import h5py
import lal
import lalsimulation
import numpy as np

MASS, DISTANCE, STEP = 60, 1e9 * lal.PC_SI, 1 / 8192


class LvkExport:
    def __init__(self, export):
        self.path = f"{export}/lvk.h5"
        with h5py.File(self.path) as file:
            self.given = dict(file.attrs)
        self.masses = [self.given[name] * MASS * lal.MSUN_SI for name in ("mass1", "mass2")]
        self.lowest = self.given["f_lower_at_1MSUN"] / MASS
        self.spins = lalsimulation.SimInspiralNRWaveformGetSpinsFromHDF5File(self.lowest, MASS, self.path)

    def modes(self):
        return lalsimulation.SimInspiralNRWaveformGetHlms(
            STEP, *self.masses, DISTANCE, self.lowest, self.lowest, *self.spins, self.path, None
        )[1]


def geometric(series):
    """The times t/M and the values r h/M of one of LAL's series."""
    times = (float(series.epoch) + STEP * np.arange(series.data.length)) / (MASS * lal.MTSUN_SI)
    return times, series.data.data * DISTANCE / (MASS * lal.MRSUN_SI)


def quadrupole(modes):
    return geometric(lalsimulation.SphHarmTimeSeriesGetMode(modes, 2, 2))
