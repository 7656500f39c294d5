<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>bots</groupId>
  <artifactId>mybot</artifactId>
  <version>1</version>

  <properties>
    <!-- The server's Java. It cannot compile code that needs a newer one. -->
    <java.release>SERVER_JAVA</java.release>
    <maven.compiler.source>${java.release}</maven.compiler.source>
    <maven.compiler.target>${java.release}</maven.compiler.target>
    <maven.compiler.release>${java.release}</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <lib>${project.basedir}/lib</lib>
  </properties>

  <!-- The game compiles your bot without Maven. To use another library, put its jar in lib and list it like this one. -->
  <dependencies>
    <dependency>
      <groupId>rectangularia</groupId>
      <artifactId>rectangularia-api</artifactId>
      <version>1</version>
      <scope>system</scope>
      <systemPath>${lib}/rectangularia-api.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.12.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The version that Maven 3.8 would pick runs no JUnit 5 test, and reports success. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>older-jdk</id>
      <activation>
        <jdk>(,SERVER_JAVA)</jdk>
      </activation>
      <properties>
        <java.release>${java.specification.version}</java.release>
      </properties>
    </profile>
  </profiles>
</project>
