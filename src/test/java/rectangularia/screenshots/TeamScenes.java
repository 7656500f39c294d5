package rectangularia.screenshots;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Map;
import rectangularia.testing.Client;

/** A team at work on its bot. The server draws the seeds of these games, so their figures vary. */
record TeamScenes(Classroom classroom) {
    byte[] codeEditor() {
        Camera camera = Camera.of(classroom.signalBox(), 1280, 760).open("/write?bot=" + Classroom.BOT);
        camera.settled().page().selectOption("#map", classroom.mapId("grid"));
        camera.page().click("#play");
        return camera.await("#verdict:has-text('Your bot ranked')").shoot();
    }

    byte[] botPage() {
        return Camera.of(classroom.signalBox(), 1100, 800)
                .open("/bots/" + Classroom.BOT)
                .shoot("h1", ".bots-layout");
    }

    byte[] comparison() {
        Client team = classroom.signalBox();
        String path = team.submit("/bots/" + Classroom.BOT + "/comparisons", Map.of("newer", "3", "older", "2"))
                .expect(303)
                .header("Location");
        await().atMost(Duration.ofMinutes(10))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> !team.get(path).expect(200).text().contains("id=\"stop\""));
        return Camera.of(team, 1000, 800).open(path).shoot("h1", "#apart");
    }
}
