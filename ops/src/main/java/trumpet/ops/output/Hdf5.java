package trumpet.ops.output;

import io.jhdf.HdfFile;
import io.jhdf.ObjectHeader;
import io.jhdf.WritableDatasetImpl;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.Message;
import io.jhdf.storage.HdfFileChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Writes HDF5 files that readers never see half done. */
public final class Hdf5 {
    private Hdf5() {}

    public static void replace(Path file, Consumer<WritableHdfFile> content) throws IOException {
        AtomicFile.replace(file, draft -> {
            try (WritableHdfFile open = HdfFile.write(draft)) {
                content.accept(open);
            }
        });
    }

    /**
     * Adds an N × k dataset with these columns, which must not be empty. jHDF would want an array for each row, and
     * write each with a system call, so we write the dataset's header and its numbers when the file is closed.
     */
    public static void putColumns(WritableGroup group, String name, double[]... columns) {
        group.putDataset(name, new WritableDatasetImpl(new double[1], name, group) {
            @Override
            public long write(HdfFileChannel channel, long position) {
                ByteBuffer numbers = byRow(columns);
                long start = position + header(columns, position, 0).limit();
                writeFully(channel, header(columns, position, start), position);
                writeFully(channel, numbers, start);
                return start + numbers.limit();
            }
        });
    }

    private static ByteBuffer byRow(double[][] columns) {
        ByteBuffer numbers = ByteBuffer.allocate(bytes(columns)).order(ByteOrder.nativeOrder());
        for (int row = 0; row < columns[0].length; row++) {
            for (double[] column : columns) {
                numbers.putDouble(column[row]);
            }
        }
        return numbers.flip();
    }

    private static int bytes(double[][] columns) {
        return Math.multiplyExact(columns[0].length, Double.BYTES * columns.length);
    }

    private static ByteBuffer header(double[][] columns, long position, long dataPosition) {
        double[][] shape = new double[columns[0].length][];
        Arrays.fill(shape, new double[columns.length]);
        List<Message> messages = List.of(
                DataTypeMessage.create(DataType.fromObject(shape[0])),
                DataSpaceMessage.create(DataSpace.fromObject(shape)),
                FillValueMessage.NO_FILL,
                DataLayoutMessage.ContiguousDataLayoutMessage.create(dataPosition, bytes(columns)));
        return new ObjectHeader.ObjectHeaderV2(position, messages).toBuffer();
    }

    private static void writeFully(HdfFileChannel channel, ByteBuffer bytes, long position) {
        while (bytes.hasRemaining()) {
            channel.write(bytes, position + bytes.position());
        }
    }
}
