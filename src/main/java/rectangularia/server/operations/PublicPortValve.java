package rectangularia.server.operations;

import jakarta.servlet.ServletException;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.tomcat.util.http.parser.Host;
import org.springframework.http.HttpHeaders;

/**
 * Gives a request back the port that its Host names. Tomcat takes every proxy to listen on 80 or 443, which would spoil
 * the addresses that pages print.
 */
final class PublicPortValve extends ValveBase {
    PublicPortValve() {
        super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        // Tomcat has refused any Host that does not parse.
        String host = request.getHeader(HttpHeaders.HOST);
        int colon = host == null || host.isEmpty() ? -1 : Host.parse(host);
        if (host != null && colon >= 0 && host.substring(colon + 1).matches("\\d{1,5}")) {
            request.setServerPort(Integer.parseInt(host.substring(colon + 1)));
        }
        getNext().invoke(request, response);
    }
}
