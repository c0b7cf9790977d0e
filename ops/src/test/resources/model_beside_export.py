"""Writes r h22/M against t/M twice: as LALSimulation reads it from lvk.h5, and from IMRPhenomTHM for that binary."""

import sys

import lalsimulation
import numpy as np
from lvk_export import DISTANCE, STEP, LvkExport, quadrupole

export, exported_file, model_file = sys.argv[1:]
lvk = LvkExport(export)


def write(name, modes):
    times, values = quadrupole(modes)
    table = np.column_stack([times, values.real, values.imag])
    np.savetxt(name, table, delimiter=",", header="retarded_time,re_l2_m2,im_l2_m2", comments="")


write(exported_file, lvk.modes())

# The model starts earlier, so that it covers the whole run.
start = 0.8 * lvk.lowest
modes = lalsimulation.SimInspiralChooseTDModes(
    0, STEP, *lvk.masses, *lvk.spins, start, start, DISTANCE, None, 2, lalsimulation.IMRPhenomTHM
)
write(model_file, modes)
