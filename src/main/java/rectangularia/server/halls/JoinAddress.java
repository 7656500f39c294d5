package rectangularia.server.halls;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;

/** The addresses at which phones can reach this server. The host's own address is no use if it is "localhost". */
@Component
@ConditionalOnWebApplication
class JoinAddress {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127\\.[\\d.]+|\\[::1]");

    /** The bridges of containers and virtual machines, which no phone is on. */
    private static final Pattern BRIDGE = Pattern.compile("(docker|br-|veth|virbr|vmnet|vboxnet|bridge|tun|utun).*");

    private final @Nullable InetAddress listening;

    JoinAddress(ServerProperties server) {
        listening = server.getAddress();
    }

    /** The join page's possible URLs, the likeliest first. Empty if no phone can reach the server. */
    List<String> pages() {
        UriComponentsBuilder page =
                ServletUriComponentsBuilder.fromCurrentContextPath().path("/join");
        if (!LOOPBACK.matcher(Objects.requireNonNullElse(page.build().getHost(), ""))
                .matches()) {
            return List.of(page.toUriString());
        }
        Stream<InetAddress> addresses =
                listening == null || listening.isAnyLocalAddress() ? ofThisMachine() : Stream.of(listening);
        return addresses
                .filter(address -> address instanceof Inet4Address
                        && !address.isLoopbackAddress()
                        && !address.isLinkLocalAddress())
                .map(address ->
                        page.cloneBuilder().host(address.getHostAddress()).toUriString())
                .toList();
    }

    private static Stream<InetAddress> ofThisMachine() {
        try {
            List<NetworkInterface> up = new ArrayList<>();
            for (NetworkInterface each : NetworkInterface.networkInterfaces().toList()) {
                if (each.isUp()) {
                    up.add(each);
                }
            }
            return up.stream()
                    .sorted(Comparator.comparing(
                            each -> BRIDGE.matcher(each.getName()).matches()))
                    .flatMap(NetworkInterface::inetAddresses);
        } catch (SocketException e) {
            return Stream.of();
        }
    }
}
