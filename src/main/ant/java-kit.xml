<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the jars in the Java kit's lib folder. Maven runs this after compiling, so mvn spring-boot:run has them too. -->
<project name="java-kit" default="lib">
  <property name="sources" value="${project.build.sourceDirectory}"/>
  <property name="lib" value="${project.build.outputDirectory}/bot-templates/java/lib"/>
  <property name="pages" value="${project.build.directory}/kit-javadoc"/>

  <patternset id="library"
              includes="rectangularia/auction/* rectangularia/bots/* rectangularia/network/* rectangularia/revenue/*
                        rectangularia/network/files/* rectangularia/support/* railway/** javafx/**"/>

  <!-- The Javadoc shows only what docs/compatibility.md promises. -->
  <fileset id="promised" dir="${sources}/rectangularia">
    <filename regex="^auction.(Bot|BudgetRule|Event|GameView|Lot|Move|Result|Rules|package-info)\.java|^bots.Practice\.java"/>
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
    <!-- One jar has all that Practice needs. ProductJar knows it by its manifest, and leaves it out of a hand-in. -->
    <jar destfile="${lib}/rectangularia-api.jar" filesonly="true" duplicate="preserve">
      <manifest>
        <attribute name="Rectangularia-Kit" value="library"/>
      </manifest>
      <fileset dir="${project.build.outputDirectory}" includes="sample-maps/**"><patternset refid="library"/></fileset>
      <zipfileset src="${com.fasterxml.jackson.core:jackson-core:jar}" includes="com/** META-INF/*LICENSE* META-INF/*NOTICE*"/>
      <zipfileset src="${com.fasterxml.jackson.core:jackson-databind:jar}" includes="com/**"/>
      <zipfileset src="${com.fasterxml.jackson.core:jackson-annotations:jar}" includes="com/**"/>
      <zipfileset src="${org.jspecify:jspecify:jar}" includes="org/**"/>
      <zipfileset src="${commons-io:commons-io:jar}" includes="org/**"/>
      <zipfileset src="${commons-io:commons-io:jar}" includes="META-INF/NOTICE.txt" fullpath="META-INF/commons-io-NOTICE"/>
      <zipfileset src="${org.apache.commons:commons-text:jar}" includes="org/apache/commons/text/similarity/*"/>
      <zipfileset src="${org.apache.commons:commons-text:jar}" includes="META-INF/NOTICE.txt" fullpath="META-INF/commons-text-NOTICE"/>
      <!-- Maven cannot attach sources to a jar that is in no repository, but an IDE can find them inside it. -->
      <fileset dir="${sources}"><patternset refid="library"/></fileset>
    </jar>
    <zip destfile="${lib}/rectangularia-api-sources.jar" filesonly="true">
      <fileset dir="${sources}"><patternset refid="library"/></fileset>
    </zip>
    <zip destfile="${lib}/rectangularia-api-javadoc.jar" basedir="${pages}" filesonly="true"/>
  </target>
</project>
