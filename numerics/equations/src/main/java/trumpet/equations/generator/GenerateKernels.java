package trumpet.equations.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The build step that writes every kernel's source under the directory given as its argument. */
public final class GenerateKernels {
    private GenerateKernels() {}

    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createDirectories(Path.of(arguments[0], "trumpet", "kernels"));
        write(directory, CombinationWriter.NAME, CombinationWriter.source());
        // Terms are summed in the order in which they were first built. New kernels go last, so that others keep their
        // bits.
        for (Kernel kernel : Stream.of(
                        new VacuumKernels().all(),
                        new MatterKernels().all(),
                        CwenoKernels.all(),
                        new VacuumKernels().damped())
                .flatMap(List::stream)
                .toList()) {
            write(directory, kernel.name(), new KernelWriter(kernel).source());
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
