package rectangularia.server.halls;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.springframework.http.HttpHeaders;

/**
 * Stops a removed person from coming straight back in a private tab, which has no cookie. A whole class may share one
 * address, so a device is banned only briefly, and only where others have joined from addresses of their own.
 */
final class DeviceBans {
    static final Duration LENGTH = Duration.ofMinutes(2);

    private static final int OTHER_ADDRESSES_NEEDED = 2;

    record Device(String address, String userAgent) {
        static Device of(HttpServletRequest request) {
            return new Device(request.getRemoteAddr(), String.valueOf(request.getHeader(HttpHeaders.USER_AGENT)));
        }
    }

    private final LongSupplier clock;
    private final Map<String, Device> devicesByBrowser = new HashMap<>();
    private final Map<Device, Long> bannedUntil = new HashMap<>();

    /** @param clock in milliseconds */
    DeviceBans(LongSupplier clock) {
        this.clock = clock;
    }

    synchronized void joined(String browser, Device device) {
        devicesByBrowser.put(browser, device);
    }

    synchronized void ban(String browser) {
        Device device = devicesByBrowser.remove(browser);
        if (device == null) {
            return;
        }
        List<String> others = devicesByBrowser.values().stream()
                .map(Device::address)
                .distinct()
                .toList();
        if (others.size() >= OTHER_ADDRESSES_NEEDED && !others.contains(device.address())) {
            bannedUntil.put(device, clock.getAsLong() + LENGTH.toMillis());
        }
        devicesByBrowser.put(browser, device);
    }

    synchronized void lift(String browser) {
        bannedUntil.remove(devicesByBrowser.get(browser));
    }

    synchronized boolean isBanned(Device device) {
        return bannedUntil.getOrDefault(device, Long.MIN_VALUE) > clock.getAsLong();
    }
}
