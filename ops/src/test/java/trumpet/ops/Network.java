package trumpet.ops;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;

/** Where the nodes of a test listen. */
interface Network {
    /** As host:port. */
    String address(int host);

    /** What goes before a command that is to run on a host. */
    List<String> wrapper(int host);

    /** Free ports on loopback. */
    static Network loopback(int hosts) throws IOException {
        List<ServerSocket> sockets = new ArrayList<>();
        while (sockets.size() < hosts) {
            sockets.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        }
        for (ServerSocket socket : sockets) {
            socket.close();
        }
        return new Network() {
            @Override
            public String address(int host) {
                return "127.0.0.1:" + sockets.get(host).getLocalPort();
            }

            @Override
            public List<String> wrapper(int host) {
                return List.of();
            }
        };
    }
}
