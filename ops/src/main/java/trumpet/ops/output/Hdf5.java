package trumpet.ops.output;

import io.jhdf.HdfFile;
import io.jhdf.WritableDatasetImpl;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableGroup;
import io.jhdf.storage.HdfFileChannel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Writes HDF5 files that readers never see half done. */
public final class Hdf5 {
    private Hdf5() {}

    public static void replace(Path file, Consumer<WritableHdfFile> content) throws IOException {
        Draft.replace(file, draft -> {
            try (WritableHdfFile open = HdfFile.write(draft)) {
                content.accept(open);
            }
        });
    }

    /**
     * Adds a dataset with these columns, which must not be empty. jHDF wants an array for each row, keeps them all
     * until the file is closed, and writes each with a system call unless the dataset is chunked. So the rows are made
     * only when their turn comes, and form one chunk.
     */
    public static void putColumns(WritableGroup group, String name, double[]... columns) {
        group.putDataset(name, new WritableDatasetImpl(new double[1], name, group) {
            @Override
            public long write(HdfFileChannel channel, long position) {
                double[][] rows = new double[columns[0].length][columns.length];
                for (int row = 0; row < rows.length; row++) {
                    for (int column = 0; column < columns.length; column++) {
                        rows[row][column] = columns[column][row];
                    }
                }
                DatasetCreationOptions oneChunk = DatasetCreationOptions.builder()
                        .chunkDimensions(rows.length, columns.length)
                        .build();
                return new WritableDatasetImpl(rows, name, group, oneChunk).write(channel, position);
            }
        });
    }
}
