<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns what p2 installed into target/install/PLATFORM/sinterbench, with one layout everywhere, and packs it. -->
<project default="assemble" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <target name="assemble">
    <delete dir="target/install"/>
    <antcall target="sdk"/>
    <platform name="linux-x86_64" from="linux/gtk/x86_64"/>
    <platform name="linux-aarch64" from="linux/gtk/aarch64"/>
    <platform name="windows-x86_64" from="win32/win32/x86_64" windows="true"/>
    <platform name="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <platform name="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
  </target>

  <!-- What plug-in authors need, for the archives' sdk folder. -->
  <target name="sdk" unless="${quick}">
    <copy todir="target/sdk/example-plugin"><fileset dir="../example-plugin"/></copy>
    <copy todir="target/sdk"><fileset dir="target/repository/plugins" includes="org.sinterbench.*.contract_*.jar"/></copy>
    <loadresource property="exported">
      <concat><fileset dir="../../bundles" includes="*/META-INF/MANIFEST.MF"/></concat>
      <filterchain>
        <tokenfilter delimoutput=","><containsregex pattern=".*(org\.sinterbench[a-z.]*);version.*" replace="\1"/></tokenfilter>
      </filterchain>
    </loadresource>
    <javadoc packagenames="${exported}" destdir="target/sdk/javadoc" doctitle="Sinterbench ${version}" windowtitle="Sinterbench" encoding="UTF-8"
        charset="UTF-8" useexternalfile="true" failonerror="true" additionalparam="-quiet -notimestamp -Xdoclint:reference">
      <sourcepath><dirset dir="../../bundles" includes="*/src"/></sourcepath>
      <classpath>
        <fileset dir="target/repository/plugins" includes="*.jar" excludes="*.cocoa.* *.win32.* *.aarch64_*"/>
        <fileset dir="../../bundles/org.sinterbench.jogl/lib" includes="*.jar"/>
      </classpath>
    </javadoc>
  </target>

  <macrodef name="platform">
    <attribute name="name"/>
    <attribute name="from"/>
    <attribute name="windows" default="false"/>
    <sequential>
      <available property="built.@{name}" file="target/products/sinterbench/@{from}/plugins"/>
      <antcall target="pack" inheritAll="true" if:set="built.@{name}">
        <param name="from" value="target/products/sinterbench/@{from}"/>
        <param name="parent" value="target/install/@{name}"/>
        <param name="install" value="target/install/@{name}/sinterbench"/>
        <param name="archive" value="target/sinterbench-${version}-@{name}"/>
        <param name="windows" value="@{windows}"/>
      </antcall>
    </sequential>
  </macrodef>

  <target name="fill">
    <copy todir="${install}">
      <fileset dir="${from}" includes="plugins/** features/** configuration/config.ini configuration/*/bundles.info"/>
      <fileset dir="../.." includes="LICENSE NOTICE.md README.md docs/**"/>
      <fileset dir=".." includes="samples/**"/>
      <fileset dir="target" includes="sdk/**"/>
    </copy>
    <copy file="root/sinterbench" todir="${install}" unless:true="${windows}"/>
    <copy file="root/sinterbench.bat" todir="${install}" if:true="${windows}"/>
    <chmod file="${install}/sinterbench" perm="755" unless:true="${windows}"/>
    <mkdir dir="${install}/dropins"/>
    <tstamp><format property="time" pattern="ssSSS"/></tstamp>
    <echo file="${install}/configuration/build-id" message="${build}-${time}&#10;"/>

    <!-- Commands run without OSGi, on the class path that this jar's manifest lists. -->
    <manifestclasspath property="commands" jarfile="${install}/commands.jar">
      <classpath>
        <sort>
          <fileset dir="${install}/plugins" includes="org.sinterbench.*.jar" excludes="org.sinterbench.ui* org.sinterbench.jogl*"/>
        </sort>
        <sort>
          <fileset dir="${install}/plugins"
              includes="picocli_* org.locationtech.* com.google.* org.joml_* org.ejml.* com.fazecast.*"/>
        </sort>
      </classpath>
    </manifestclasspath>
    <jar destfile="${install}/commands.jar">
      <manifest>
        <attribute name="Main-Class" value="org.sinterbench.cli.Main"/>
        <attribute name="Class-Path" value="${commands}"/>
      </manifest>
    </jar>
  </target>

  <target name="pack" depends="fill" unless="${quick}">
    <zip destfile="${archive}.zip" basedir="${parent}" if:true="${windows}"/>
    <tar destfile="${archive}.tar.gz" compression="gzip" longfile="posix" unless:true="${windows}">
      <tarfileset dir="${parent}" excludes="sinterbench/sinterbench"/>
      <tarfileset dir="${parent}" includes="sinterbench/sinterbench" filemode="755"/>
    </tar>
  </target>
</project>
