package trumpet.equations.generator;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import trumpet.equations.gauges.KernelFamily;

/** The build step that writes every kernel's source under the directory given as its argument. */
public final class GenerateKernels {
    private final Path directory;
    private final Set<Path> written = new HashSet<>();

    private GenerateKernels(Path directory) {
        this.directory = directory;
    }

    public static void main(String[] arguments) throws IOException {
        GenerateKernels generator =
                new GenerateKernels(Files.createDirectories(Path.of(arguments[0], "trumpet", "kernels")));
        generator.writeAll();
        generator.removeOthers();
    }

    private void writeAll() throws IOException {
        write(CombinationWriter.NAME, CombinationWriter.source());
        // Terms are summed in the order in which they were first built. New kernels go last, so that others keep their
        // bits.
        KernelFamily standard = KernelFamily.STANDARD;
        VacuumKernels vacuum = new VacuumKernels(standard);
        write(standard, vacuum.evolution());
        write(standard, vacuum.diagnostics());
        MatterKernels matter = new MatterKernels(standard);
        write(standard, matter.coupled());
        write(standard, matter.forAnyGauge());
        write(standard, CwenoKernels.all());
        write(standard, vacuum.damped());
        for (KernelFamily family : KernelFamily.others()) {
            write(family, new VacuumKernels(family).evolution());
            write(family, new VacuumKernels(family).damped());
            write(family, new MatterKernels(family).coupled());
        }
    }

    private void write(KernelFamily family, List<Kernel> kernels) throws IOException {
        for (Kernel kernel : kernels) {
            String name = family.className(kernel.name());
            Kernel named = new Kernel(name, kernel.parameters(), kernel.inputs(), kernel.outputs());
            write(name, new KernelWriter(named).source());
        }
    }

    /** A kernel that an earlier version of the sources left here may no longer compile. */
    private void removeOthers() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.java")) {
            for (Path file : files) {
                if (!written.contains(file)) {
                    Files.delete(file);
                }
            }
        }
    }

    /** An unchanged file is left alone, so that it is not compiled again. */
    private void write(String name, String source) throws IOException {
        Path file = directory.resolve(name + ".java");
        written.add(file);
        if (!Files.exists(file) || !Files.readString(file).equals(source)) {
            Files.writeString(file, source);
        }
    }
}
