package rectangularia.server.bots;

import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Builds the folder's bots as soon as the server is up, so that the first form does not wait for the compiler. */
@Component
@ConditionalOnWebApplication
class EarlyBuild {
    private final FolderBots folder;

    EarlyBuild(FolderBots folder) {
        this.folder = folder;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        Thread thread = new Thread(folder::all, "build-bots");
        thread.setDaemon(true);
        thread.start();
    }
}
