package rectangularia.server.maps;

import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;
import rectangularia.network.files.SampleMaps;
import rectangularia.server.background.ServerRights;

/** Stores the sample maps before the server takes its first request. */
@Component
@ConditionalOnWebApplication
class SampleMapLoader implements SmartInitializingSingleton {
    private final MapRepository maps;

    SampleMapLoader(MapRepository maps) {
        this.maps = maps;
    }

    @Override
    public void afterSingletonsInstantiated() {
        // With the server's rights, so that a sample hidden by a round is found and not added again.
        ServerRights.run(() -> SampleMaps.all().forEach(maps::addIfMissing));
    }
}
