package trumpet.ops.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trumpet.actors.storage.DurableFiles;
import trumpet.ops.BadInputException;
import trumpet.ops.output.Hdf5;
import trumpet.ops.output.Json;
import trumpet.ops.output.RunDirectory;
import trumpet.physics.waves.Mode;

/** The command {@code export}. docs/waveforms.md describes the files. */
@Command(name = "export", description = "Write a merger into DIR/export, as LALSimulation and sxs read it.")
public final class Export implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The run's directory.")
    private Path path = Path.of("");

    @Option(
            names = "--lmax",
            paramLabel = "L",
            description = "The highest l in lvk.h5, whose readers add up all its modes. Default: 4.")
    private int highestDegree = 4;

    @Override
    public Integer call() throws IOException {
        CommandLine command = requireNonNull(spec).commandLine();
        if (highestDegree < 2 || highestDegree > Mode.HIGHEST_DEGREE) {
            throw new BadInputException("--lmax takes a number from 2 to " + Mode.HIGHEST_DEGREE);
        }
        Path root = RunDirectory.existing(path).root();
        Merger merger = new Merger(path, text -> command.getErr().println("warning: " + text));
        String name = String.valueOf(root.getFileName());
        Path folder = root.resolve("export");
        try {
            Files.createDirectories(folder);
        } catch (FileSystemException e) {
            throw new BadInputException("cannot make the directory " + folder + ": " + e);
        }
        Path lvk = folder.resolve("lvk.h5");
        Path strain = folder.resolve("rhOverM.h5");
        Path horizons = folder.resolve("Horizons.h5");
        Path metadata = folder.resolve("metadata.json");
        SxsFiles sxs = new SxsFiles(merger);
        Hdf5.replace(lvk, file -> new LvkFile(merger, highestDegree).writeTo(file, name));
        Hdf5.replace(strain, sxs::writeStrain);
        // sxs.load tells a waveform by this name, which it has in the catalogue.
        Path catalogued = folder.resolve("rhOverM_Asymptotic_GeometricUnits.h5");
        DurableFiles.replace(catalogued, Files.readAllBytes(strain));
        Hdf5.replace(horizons, sxs::writeHorizons);
        DurableFiles.replace(metadata, Json.bytes(sxs.metadata(name)));
        List.of(lvk, strain, catalogued, horizons, metadata).forEach(command.getOut()::println);
        return 0;
    }
}
