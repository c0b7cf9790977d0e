package trumpet.ops.export;

import io.jhdf.api.WritableGroup;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import trumpet.ops.Version;
import trumpet.ops.output.BinaryFiles;
import trumpet.ops.output.Hdf5;
import trumpet.ops.output.RunResult;
import trumpet.ops.output.Table;
import trumpet.physics.math.Vectors;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Signal;

/** The files of a simulation in the SXS catalogue. As there, only the waveform is in units of the total mass. */
record SxsFiles(Merger merger) {
    /** The codes of sxs for an inertial frame, and for the strain. */
    private static final int INERTIAL = 1;

    private static final int STRAIN = 1;

    /**
     * Readers look for the group Extrapolated_N2.dir, although we reach infinity by another method (docs/waveforms.md).
     */
    void writeStrain(WritableGroup file) {
        WritableGroup group = file.putGroup("Extrapolated_N2.dir");
        group.putAttribute("FrameType", INERTIAL);
        group.putAttribute("DataType", STRAIN);
        group.putAttribute("RIsScaledOut", 1);
        group.putAttribute("MIsScaledOut", 1);
        for (Mode mode : Mode.ALL) {
            Signal signal = merger.scaledStrain(mode);
            Hdf5.putColumns(group, "Y_" + mode.label() + ".dat", signal.times(), signal.real(), signal.imaginary());
        }
    }

    void writeHorizons(WritableGroup file) {
        for (int number = 1; number <= BinaryFiles.COMMON; number++) {
            WritableGroup group = file.putGroup("Ah" + "ABC".charAt(number - 1) + ".dir");
            Table table = merger.horizon(number);
            double[] times = table.column("time");
            double[] masses = table.column("mass");
            Hdf5.putColumns(group, "ArealMass.dat", times, table.column("irreducible_mass"));
            Hdf5.putColumns(group, "ChristodoulouMass.dat", times, masses);
            Hdf5.putColumns(
                    group, "CoordCenterInertial.dat", times, table.column("x"), table.column("y"), table.column("z"));
            double[][] spin = {times, table.column("spin_x"), table.column("spin_y"), table.column("spin_z")};
            Hdf5.putColumns(group, "chiInertial.dat", spin);
            double[][] angularMomentum = spin.clone();
            for (int column = 1; column < spin.length; column++) {
                double[] chi = spin[column];
                angularMomentum[column] = IntStream.range(0, times.length)
                        .mapToDouble(n -> chi[n] * masses[n] * masses[n])
                        .toArray();
            }
            Hdf5.putColumns(group, "DimensionfulInertialSpin.dat", angularMomentum);
        }
    }

    Map<String, Object> metadata(String name) {
        Map<String, Object> fields = new LinkedHashMap<>();
        RunResult result = merger.result();
        double reference = merger.referenceTime();
        fields.put("simulation_name", name);
        fields.put("code", Version.text());
        fields.put("object1", "bh");
        fields.put("object2", "bh");
        fields.put("initial_data_type", "Bowen-York punctures");
        fields.put("initial_ADM_energy", result.admMass());
        fields.put("initial_separation", Vectors.norm(merger.files().separations()[0]));
        putHoles(fields, "initial_", 0);
        fields.put("reference_time", reference);
        putHoles(fields, "reference_", reference);
        fields.put(
                "reference_orbital_frequency",
                Vectors.scaled(merger.axes(reference).get(0), merger.orbitalFrequency(reference)));
        Double eccentricity = result.eccentricity();
        if (eccentricity != null) {
            fields.put("reference_eccentricity", eccentricity);
        }
        fields.put("number_of_orbits", merger.orbits());
        fields.put("common_horizon_time", merger.mergerTime());
        BinaryFiles.Hole remnant = merger.files().remnant().orElseThrow();
        fields.put("remnant_mass", remnant.mass());
        fields.put("remnant_dimensionless_spin", remnant.spin());
        List<RunResult.Radiated> spheres = result.radiation();
        if (spheres != null) {
            // Outer spheres may not have seen all of the ringdown.
            spheres.stream()
                    .min(Comparator.comparingDouble(RunResult.Radiated::radius))
                    .ifPresent(innermost -> fields.put("remnant_velocity", innermost.kick()));
        }
        return fields;
    }

    private void putHoles(Map<String, Object> fields, String prefix, double time) {
        fields.put(prefix + "mass_ratio", merger.mass(1, time) / merger.mass(2, time));
        for (int hole = 1; hole <= 2; hole++) {
            fields.put(prefix + "mass" + hole, merger.mass(hole, time));
            fields.put(
                    prefix + "dimensionless_spin" + hole,
                    merger.spins(hole, time).get(0));
            fields.put(prefix + "position" + hole, merger.positions(hole, time).get(0));
        }
    }
}
