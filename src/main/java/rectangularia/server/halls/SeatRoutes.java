package rectangularia.server.halls;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.auction.Lot;
import rectangularia.people.Order;
import rectangularia.people.Quote;
import rectangularia.server.web.Refusal;

/** The routes for a player's phone. The cookie alone determines the company. Not a public interface. */
@Hidden
@RestController
@RequestMapping("/api/seats/{id}")
class SeatRoutes {
    private record SeatedPerson(Hall hall, int company, int person) {}

    private final Halls halls;

    SeatRoutes(Halls halls) {
        this.halls = halls;
    }

    @GetMapping("/quote")
    Quote quote(@PathVariable String id, @RequestParam int[] links, HttpServletRequest request) {
        SeatedPerson seated = seated(id, request);
        return seated.hall
                .bidding()
                .quote(
                        seated.company,
                        Lot.of(links),
                        seated.hall.stored().options().hints());
    }

    /** Each request names its auction, so that a delayed order is not applied to the next auction. */
    @PostMapping("/order")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void order(
            @PathVariable String id,
            @RequestParam int auction,
            @RequestParam int[] links,
            @RequestParam long limit,
            HttpServletRequest request) {
        SeatedPerson seated = seated(id, request);
        seated.hall.bidding().order(seated.person, auction, new Order(Lot.of(links), limit));
    }

    @PostMapping("/withdraw")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void withdraw(@PathVariable String id, @RequestParam int auction, HttpServletRequest request) {
        SeatedPerson seated = seated(id, request);
        seated.hall.bidding().order(seated.person, auction, null);
    }

    @PostMapping("/done")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void done(
            @PathVariable String id,
            @RequestParam int auction,
            @RequestParam(defaultValue = "true") boolean done,
            HttpServletRequest request) {
        SeatedPerson seated = seated(id, request);
        seated.hall.bidding().sayDone(seated.person, auction, done);
    }

    @PostMapping("/end")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void agreeToEnd(@PathVariable String id, @RequestParam int auction, HttpServletRequest request) {
        SeatedPerson seated = seated(id, request);
        seated.hall.bidding().agreeToEnd(seated.person, auction);
    }

    private SeatedPerson seated(String id, HttpServletRequest request) {
        String browser = SeatCookie.browserOf(request);
        Hall hall = halls.forSeat(id, browser);
        StoredHall stored = hall.stored();
        if (stored.game().status().isOver()) {
            throw Refusal.conflict("That game is over.");
        }
        return new SeatedPerson(
                hall,
                stored.companyOf(browser).orElseThrow(Halls::noSeat),
                stored.personOf(browser).orElseThrow().number());
    }
}
