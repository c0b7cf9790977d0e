package trumpet.ops.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;
import trumpet.ops.BadInputException;
import trumpet.physics.waves.Chirp;
import trumpet.physics.waves.Signal;
import trumpet.physics.waves.Spectrum;
import trumpet.physics.waves.Sphere;

/**
 * Turns one mode in a text file into r h at infinity. Unless the user gives the quantity and the radius, they are
 * inferred from the file's name, header and data.
 *
 * @param radius of its sphere, or 0 if its times are retarded ones and it is at infinity
 * @param mass the total mass of the holes
 */
record WaveFile(Path file, Quantity quantity, Optional<Double> radius, double mass, double admMass) {
    private static final Pattern RADIUS = Pattern.compile("(?:^|[^a-z])r=?(\\d+(?:\\.\\d+)?)(?![a-z\\d])");
    private static final Pattern MODE = Pattern.compile("_l(\\d)_m(-?\\d)");
    private static final Pattern NAMES_PSI4 = Pattern.compile("psi.?4|ψ.?[4₄]");
    private static final Pattern NAMES_STRAIN = Pattern.compile("strain|(^|[^a-z])r?h(overm)?([^a-z]|$)");

    /** What a file holds. */
    enum Quantity {
        AUTO,
        STRAIN,
        PSI4
    }

    Input read(Consumer<String> warn) throws IOException {
        NumberTable table = NumberTable.read(file);
        ModeColumns columns = ModeColumns.of(table);
        Signal signal = columns.read(table, warn);
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        String header = String.join(" ", table.names()).toLowerCase(Locale.ROOT);
        Matcher named = RADIUS.matcher(name);
        boolean retarded = header.contains("retarded");
        double r = radius.orElse(!retarded && named.find() ? Double.parseDouble(named.group(1)) : 0);
        if (r != 0 && !(r > admMass && Double.isFinite(r))) {
            throw new BadInputException(
                    file + ": a sphere of radius " + r + " is not outside the source; use --radius");
        }
        Sphere sphere = new Sphere(r, admMass);
        Signal timed = r > 0 ? signal.delayed(-sphere.tortoiseRadius()) : signal;
        // Retarded time counts from the start of the run, unless it has been shifted to put the merger at 0.
        boolean fromStart = (retarded || r > 0) && timed.time(timed.strongest()) > 10 * mass;
        Chirp chirp = new Chirp(timed, fromStart ? Math.max(0, timed.start()) : timed.start(), mass);
        String place = r > 0 ? String.format(Locale.ROOT, " at r = %.2f", r) : "";
        if (!isPsi4(name + " " + header, chirp, warn)) {
            return new Input(file, "r h" + place, chirp);
        }
        double cutoff = chirp.cutoff();
        Spectrum.Transform transform =
                new Spectrum.Transform(timed, cutoff, chirp.cleanStart() / 2 - timed.start() / 2);
        // Multipole's files hold Ψ₄ itself, and other codes' r Ψ₄.
        boolean multipole = name.startsWith("mp_") && r > 0;
        Spectrum spectrum = r > 0
                ? transform.of(timed.times(new Complex(multipole ? 1 : 1 / r))).atInfinity(sphere, degree(name, warn))
                : transform.of(timed);
        return new Input(
                file,
                String.format(
                        Locale.ROOT, "%sPsi4%s, integrated with the cutoff %.4f", multipole ? "" : "r ", place, cutoff),
                new Chirp(spectrum.strain(cutoff).signal(), chirp.origin(), mass));
    }

    private int degree(String name, Consumer<String> warn) {
        Matcher mode = MODE.matcher(name);
        if (!mode.find() || mode.group().equals("_l2_m2")) {
            return 2;
        }
        warn.accept(file + " holds the mode (" + mode.group(1) + ", " + mode.group(2) + "); a run gives its (2, 2)");
        return Integer.parseInt(mode.group(1));
    }

    private boolean isPsi4(String label, Chirp chirp, Consumer<String> warn) {
        if (quantity != Quantity.AUTO) {
            return quantity == Quantity.PSI4;
        }
        boolean namesPsi4 = NAMES_PSI4.matcher(label).find();
        if (namesPsi4 != NAMES_STRAIN.matcher(label).find()) {
            return namesPsi4;
        }
        OptionalDouble growth = chirp.growth();
        if (growth.isEmpty() || Math.abs(growth.getAsDouble() - 1.5) < 0.25) {
            warn.accept("cannot tell whether " + file + " holds the strain or Psi4, and take it as the strain;"
                    + " --quantity says which");
            return false;
        }
        return growth.getAsDouble() > 1.5;
    }
}
