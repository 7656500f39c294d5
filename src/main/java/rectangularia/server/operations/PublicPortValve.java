package rectangularia.server.operations;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.http.HttpHeaders;

/**
 * Gives a request back the port that its Host names. Tomcat takes every proxy to listen on 80 or 443, which would spoil
 * the addresses that pages print.
 */
final class PublicPortValve extends ValveBase {
    private static final Pattern WITH_PORT = Pattern.compile(".+:(\\d{1,5})");

    PublicPortValve() {
        super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        Matcher host = WITH_PORT.matcher(String.valueOf(request.getHeader(HttpHeaders.HOST)));
        if (host.matches()) {
            request.setServerPort(Integer.parseInt(host.group(1)));
        }
        getNext().invoke(request, response);
    }
}
