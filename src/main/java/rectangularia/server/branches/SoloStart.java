package rectangularia.server.branches;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** Starts a game that waits for one person, with the caller's browser in the seat. The halls implement it. */
public interface SoloStart {
    /** Gives the path of the seat's page. */
    String seatAndStart(String game, HttpServletRequest request, HttpServletResponse response);
}
