"""Reads an export with LALSimulation and sxs, and prints how far each is from the expected r h22 (t, Re, Im)."""

import sys

import lal
import lalsimulation
import numpy as np
import sxs
from lvk_export import DISTANCE, STEP, LvkExport, geometric, quadrupole
from scipy.interpolate import CubicSpline

export, expected_file = sys.argv[1:]
table = np.loadtxt(expected_file, delimiter=",")
expected = CubicSpline(table[:, 0], table[:, 1] + 1j * table[:, 2])

metadata = sxs.load(f"{export}/metadata.json")
horizons = sxs.load(f"{export}/Horizons.h5")
assert horizons.A.christodoulou_mass[0] == metadata.initial_mass1
assert horizons.C.chi_inertial[-1, 2] == metadata.remnant_dimensionless_spin[2]
start = metadata.reference_time


def report(reader, times, values, exact=expected):
    kept = (times >= start) & (times < table[-1, 0] - 5)
    print("error", reader, np.abs(values[kept] - exact(times[kept])).max())


modes = sxs.load(f"{export}/rhOverM_Asymptotic_GeometricUnits.h5", extrapolation_order=2)
assert np.array_equal(modes.ndarray, sxs.waveforms.nrar.load(f"{export}/rhOverM.h5", extrapolation_order=2).ndarray)
assert modes.data_type == "h" and modes.spin_weight == -2
report("sxs", modes.t, modes.ndarray[:, modes.index(2, 2)])

modes = sxs.waveforms.lvcnr.load(f"{export}/lvk.h5")
shift = start - modes.t[0]
report("sxs, lvk.h5", modes.t + shift, modes.ndarray[:, modes.index(2, 2)])

lvk = LvkExport(export)
times, values = quadrupole(lvk.modes())
# LAL turns its x axis to where hole 1 is at the reference time.
angle = np.arctan2(lvk.given["nhaty"], lvk.given["nhatx"])
report("LAL, modes", times + shift, values * np.exp(-2j * angle))

# LAL's observer is at the azimuth pi/2 - phase, counted from the direction of hole 1.
options = lal.CreateDict()
lalsimulation.SimInspiralWaveformParamsInsertNumRelData(options, lvk.path)
inclination, phase = 0.7, 0.3
place = DISTANCE, inclination, phase, 0, 0, 0
plus, cross = lalsimulation.SimInspiralChooseTDWaveform(
    *lvk.masses, *lvk.spins, *place, STEP, lvk.lowest, lvk.lowest, options, lalsimulation.NR_hdf5
)
azimuth = angle + np.pi / 2 - phase
upper, lower = (lal.SpinWeightedSphericalHarmonic(inclination, azimuth, -2, 2, m) for m in (2, -2))
times, values = geometric(plus)
report(
    "LAL, polarisations",
    times + shift,
    values - 1j * geometric(cross)[1],
    lambda times: upper * expected(times) + lower * np.conj(expected(times)),
)
