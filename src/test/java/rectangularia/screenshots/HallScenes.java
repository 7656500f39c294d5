package rectangularia.screenshots;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import rectangularia.testing.Client;
import rectangularia.testing.Phone;

/** A class that plays by hand, some auctions into its game. */
record HallScenes(Classroom classroom) {
    private static final List<String> COMPANIES = List.of("Signal Box", "Night Mail", "Turntable", "Buffer Stop");

    /** The lots that are sold, to each company in turn. */
    private static final List<String> SOLD = List.of("5,7", "9,11", "14,16", "18,20", "6", "10", "24,25", "28,29");

    /** The server listens on loopback only, so the hall shows its code and no address. */
    byte[] projector() {
        return duringAnAuction((game, phone) -> Camera.of(classroom.course().instructor(), 1280, 720)
                .open("/halls/" + game)
                .await("#bids tbody tr")
                .snap());
    }

    byte[] seat() {
        return duringAnAuction((game, phone) -> {
            Camera camera = Camera.onPhone(phone.client()).open("/seats/" + game);
            camera.page().tap("#skip-cards");
            return camera.await("#worth:has-text('₤')").snap();
        });
    }

    private byte[] duringAnAuction(BiFunction<String, Phone, byte[]> picture) {
        Client host = classroom.course().instructor();
        String game = host.startGame(
                "grid", 1, Collections.nCopies(COMPANIES.size(), "(person)").toArray(String[]::new));
        String code = Phone.codeOf(host, game);
        List<Phone> phones = new ArrayList<>();
        try {
            for (String name : COMPANIES) {
                phones.add(new Phone(Phone.takeSeat(classroom.course().visitor(), code, name), game));
            }
            host.send("POST", "/api/halls/" + game + "/options?countdownSeconds=30")
                    .expect(204);
            host.send("POST", "/api/halls/" + game + "/start").expect(204);
            play(phones);
            return picture.apply(game, phones.get(0));
        } finally {
            host.send("POST", "/api/games/" + game + "/cancel");
            phones.forEach(Phone::close);
        }
    }

    private static void play(List<Phone> phones) {
        for (int sale = 0; sale < SOLD.size(); sale++) {
            int auction = sale + 1;
            order(phones.get((sale + 1) % phones.size()), auction, SOLD.get(sale), 0.6);
            order(phones.get(sale % phones.size()), auction, SOLD.get(sale), 0.9);
            phones.forEach(phone -> phone.awaitAuction(auction));
            phones.forEach(phone -> phone.done(auction));
        }
        int auction = SOLD.size() + 1;
        order(phones.get(3), auction, "21", 0.2);
        order(phones.get(2), auction, "17", 0.4);
        order(phones.get(1), auction, "17", 0.8);
    }

    /** Bids up to a share of what the lot is likely to earn. */
    private static void order(Phone phone, int auction, String lot, double share) {
        phone.awaitAuction(auction);
        JsonNode quote = phone.quote(lot).expect(200).json();
        long limit = Math.max(quote.get("toLead").asLong(), (long)
                (share * quote.at("/worth/low").asDouble()));
        phone.order(auction, lot, limit).expect(204);
    }
}
