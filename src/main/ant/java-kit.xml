<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the jars in the Java kit's lib folder. Maven runs this after compiling, so mvn spring-boot:run has them too. -->
<project name="java-kit" default="lib">
  <property name="sources" value="${project.build.sourceDirectory}"/>
  <property name="lib" value="${project.build.outputDirectory}/bot-templates/java/lib"/>
  <property name="pages" value="${project.build.directory}/kit-javadoc"/>

  <patternset id="library"
              includes="rectangularia/auction/* rectangularia/bots/* rectangularia/network/* rectangularia/revenue/*
                        rectangularia/support/* railway/** javafx/**"/>

  <!-- The Javadoc shows only what docs/compatibility.md promises. -->
  <fileset id="promised" dir="${sources}/rectangularia">
    <filename regex="^auction.(Bot|BudgetRule|Event|GameView|Lot|Move|Result|Rules|package-info)\.java"/>
  </fileset>
  <fileset id="promised-model" dir="${sources}/rectangularia">
    <filename regex="^(network|revenue).(Link|RailMap|Town|Transit|Ownership|Revenue|RevenueModel|Scenario|package-info)\.java"/>
  </fileset>

  <uptodate property="javadoc.current" targetfile="${pages}/index.html">
    <srcfiles refid="promised"/>
    <srcfiles refid="promised-model"/>
  </uptodate>

  <target name="javadoc" unless="javadoc.current">
    <javadoc destdir="${pages}" classpath="${maven.compile.classpath}" access="public" windowtitle="Rectangularia"
             encoding="UTF-8" docencoding="UTF-8" noindex="true" nohelp="true" notree="true" failonerror="true"
             additionalparam="-quiet -notimestamp -Xdoclint:none">
      <fileset refid="promised"/>
      <fileset refid="promised-model"/>
    </javadoc>
  </target>

  <target name="lib" depends="javadoc">
    <!-- Without the library's annotations, javac warns about each class that has one. -->
    <copy file="${com.fasterxml.jackson.core:jackson-annotations:jar}" tofile="${lib}/jackson-annotations.jar"/>
    <copy file="${org.jspecify:jspecify:jar}" tofile="${lib}/jspecify.jar"/>
    <jar destfile="${lib}/rectangularia-api.jar" filesonly="true">
      <manifest>
        <attribute name="Class-Path" value="jackson-annotations.jar jspecify.jar"/>
      </manifest>
      <fileset dir="${project.build.outputDirectory}"><patternset refid="library"/></fileset>
      <!-- Maven cannot attach sources to a jar that is in no repository, but an IDE can find them inside it. -->
      <fileset dir="${sources}"><patternset refid="library"/></fileset>
    </jar>
    <zip destfile="${lib}/rectangularia-api-sources.jar" filesonly="true">
      <fileset dir="${sources}"><patternset refid="library"/></fileset>
    </zip>
    <zip destfile="${lib}/rectangularia-api-javadoc.jar" basedir="${pages}" filesonly="true"/>
  </target>
</project>
