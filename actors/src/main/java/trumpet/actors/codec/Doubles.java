package trumpet.actors.codec;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Arrays of doubles in protobuf fields. */
final class Doubles {
    private Doubles() {}

    static ByteString toBytes(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return UnsafeByteOperations.unsafeWrap(bytes.array());
    }

    static double[] of(ByteString bytes) {
        double[] values = new double[bytes.size() / Double.BYTES];
        bytes.asReadOnlyByteBuffer()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        return values;
    }

    static List<Double> toList(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    static double[] of(List<Double> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }
}
