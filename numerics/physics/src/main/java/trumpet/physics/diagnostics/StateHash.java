package trumpet.physics.diagnostics;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.scheme.Method;
import trumpet.scheme.basis.Packing;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/** SHA-256 of the final state: the hash of the patches' hashes, in the mesh's order, which no placement changes. */
public final class StateHash implements Diagnostic<String> {
    StateHash() {}

    @Override
    public boolean isDue(Moment moment) {
        return moment.isClosing();
    }

    /** The bytes of the patch's hash, one in each double. */
    @Override
    public double[] measure(List<Element> elements, Moment moment, Workspace workspace) {
        Method method = workspace.method();
        MessageDigest digest = sha256();
        for (Element element : elements) {
            double[] values = Packing.pack(
                    element.resolved().state(), method.width(), method.system().variables());
            // The sign of a zero can depend on the vector width, and changes nothing else.
            Arrays.setAll(values, n -> values[n] + 0.0);
            ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asDoubleBuffer().put(values);
            digest.update(bytes);
        }
        byte[] hash = digest.digest();
        return IntStream.range(0, hash.length).mapToDouble(n -> hash[n]).toArray();
    }

    @Override
    public String reduce(List<double[]> measurements) {
        MessageDigest digest = sha256();
        measurements.stream().flatMapToDouble(Arrays::stream).forEach(value -> digest.update((byte) value));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The hash has no file of its own; the summary reports it. */
    @Override
    public void write(String hash, Moment moment, DiagnosticOutput output) {}

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
