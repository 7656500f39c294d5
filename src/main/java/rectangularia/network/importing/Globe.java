package rectangularia.network.importing;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.toRadians;

import java.util.List;
import rectangularia.network.Town;

/** Geometry on the Earth. It uses unit vectors, so the date line and the poles need no special case. */
final class Globe {
    private static final double RADIUS_KM = 6371;

    private Globe() {}

    private record Direction(double x, double y, double z) {
        static Direction of(RealPlace place) {
            return at(toRadians(place.x()), toRadians(place.y()));
        }

        static Direction at(double longitude, double latitude) {
            return new Direction(cos(latitude) * cos(longitude), cos(latitude) * sin(longitude), sin(latitude));
        }

        Direction plus(Direction other) {
            return new Direction(x + other.x, y + other.y, z + other.z);
        }

        double along(Direction other) {
            return x * other.x + y * other.y + z * other.z;
        }
    }

    static double km(RealPlace one, RealPlace other) {
        Direction a = Direction.of(one);
        Direction b = Direction.of(other);
        Direction chord = new Direction(a.x - b.x, a.y - b.y, a.z - b.z);
        return 2 * RADIUS_KM * StrictMath.asin(Math.min(1, sqrt(chord.along(chord)) / 2));
    }

    /** The azimuthal equidistant projection about the places' centre, in km, with north at the top of a screen. */
    static List<Town> project(List<RealPlace> places) {
        Direction sum = places.stream().map(Direction::of).reduce(new Direction(0, 0, 0), Direction::plus);
        double longitude = atan2(sum.y, sum.x);
        double latitude = atan2(sum.z, sqrt(sum.x * sum.x + sum.y * sum.y));
        Direction centre = Direction.at(longitude, latitude);
        Direction east = Direction.at(longitude + Math.PI / 2, 0);
        Direction north = Direction.at(longitude, latitude + Math.PI / 2);
        return places.stream()
                .map(place -> {
                    Direction point = Direction.of(place);
                    double x = point.along(east);
                    double y = point.along(north);
                    double sine = sqrt(x * x + y * y);
                    double scale = sine == 0 ? 0 : RADIUS_KM * atan2(sine, point.along(centre)) / sine;
                    return new Town(place.name(), scale * x, -scale * y);
                })
                .toList();
    }
}
