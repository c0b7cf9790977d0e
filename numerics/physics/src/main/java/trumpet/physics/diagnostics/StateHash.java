package trumpet.physics.diagnostics;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import trumpet.scheme.Method;
import trumpet.scheme.basis.Packing;
import trumpet.scheme.element.Element;

/** SHA-256 of the state, patch by patch in the mesh's own order, which no placement changes. */
public final class StateHash {
    private StateHash() {}

    public static byte[] ofElements(List<Element> elements, Method method) {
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
        return digest.digest();
    }

    public static String of(List<Observation> observations) {
        MessageDigest digest = sha256();
        observations.forEach(observation -> digest.update(observation.digest()));
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
