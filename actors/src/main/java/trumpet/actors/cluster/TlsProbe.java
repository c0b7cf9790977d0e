package trumpet.actors.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;

/** Tries a node's certificates before it joins, because Pekko would only retry in silence. */
public final class TlsProbe {
    private static final int TIMEOUT_MILLIS = 2000;

    private TlsProbe() {}

    /** Why the stores are unusable, or why a seed turns them away. Seeds that are not up yet are passed over. */
    public static Optional<String> objection(ClusterSettings.Tls tls, List<InetSocketAddress> seeds) {
        SSLContext context;
        try {
            context = context(tls);
        } catch (IOException | GeneralSecurityException e) {
            return Optional.of("cannot read the certificates in " + tls.keyStore() + " and " + tls.trustStore() + ": "
                    + e.getMessage());
        }
        return seeds.stream()
                .map(seed -> objection(context, seed))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<String> objection(SSLContext context, InetSocketAddress seed) {
        try (SSLSocket socket = (SSLSocket) context.getSocketFactory().createSocket()) {
            SSLParameters parameters = socket.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            socket.setSSLParameters(parameters);
            socket.connect(seed, TIMEOUT_MILLIS);
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.startHandshake();
            // A refusal comes after the handshake. A seed that accepts says nothing, and the read times out.
            socket.setSoTimeout(TIMEOUT_MILLIS / 4);
            socket.getInputStream().read();
            return Optional.empty();
        } catch (SSLException e) {
            return e.getCause() instanceof SocketTimeoutException
                    ? Optional.empty()
                    : Optional.of("the seed " + seed.getHostString() + ":" + seed.getPort()
                            + " and this node do not accept each other's certificates (" + e.getMessage()
                            + "); both must come from the same authority and name their hosts");
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static SSLContext context(ClusterSettings.Tls tls) throws IOException, GeneralSecurityException {
        char[] password = tls.password().toCharArray();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store(tls.keyStore(), password), password);
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store(tls.trustStore(), password));

        SSLContext context = SSLContext.getInstance("TLSv1.3");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    private static KeyStore store(Path file, char[] password) throws IOException, GeneralSecurityException {
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, password);
            return store;
        }
    }
}
