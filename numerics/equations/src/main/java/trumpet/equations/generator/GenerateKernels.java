package trumpet.equations.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import trumpet.equations.gauges.KernelFamily;

/** The build step that writes every kernel's source under the directory given as its argument. */
public final class GenerateKernels {
    private GenerateKernels() {}

    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createDirectories(Path.of(arguments[0], "trumpet", "kernels"));
        write(directory, CombinationWriter.NAME, CombinationWriter.source());
        // Terms are summed in the order in which they were first built. New kernels go last, so that others keep their
        // bits.
        KernelFamily standard = KernelFamily.STANDARD;
        VacuumKernels vacuum = new VacuumKernels(standard);
        write(directory, standard, vacuum.evolution());
        write(directory, standard, vacuum.diagnostics());
        MatterKernels matter = new MatterKernels(standard);
        write(directory, standard, matter.coupled());
        write(directory, standard, matter.forAnyGauge());
        write(directory, standard, CwenoKernels.all());
        write(directory, standard, vacuum.damped());
        for (KernelFamily family : KernelFamily.others()) {
            write(directory, family, new VacuumKernels(family).evolution());
            write(directory, family, new VacuumKernels(family).damped());
            write(directory, family, new MatterKernels(family).coupled());
        }
    }

    private static void write(Path directory, KernelFamily family, List<Kernel> kernels) throws IOException {
        for (Kernel kernel : kernels) {
            String name = family.className(kernel.name());
            Kernel named = new Kernel(name, kernel.parameters(), kernel.inputs(), kernel.outputs());
            write(directory, name, new KernelWriter(named).source());
        }
    }

    /** An unchanged file is left alone, so that it is not compiled again. */
    private static void write(Path directory, String name, String source) throws IOException {
        Path file = directory.resolve(name + ".java");
        if (!Files.exists(file) || !Files.readString(file).equals(source)) {
            Files.writeString(file, source);
        }
    }
}
