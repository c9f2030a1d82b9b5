<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sinterbench</groupId>
    <artifactId>sinterbench</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.sinterbench.testing</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
            <trimStackTrace>false</trimStackTrace>
            <systemProperties>
              <sinterbench.checkout>${maven.multiModuleProjectDirectory}</sinterbench.checkout>
              <sinterbench.user>${project.build.directory}/user</sinterbench.user>
              <sinterbench.install>${maven.multiModuleProjectDirectory}/releng</sinterbench.install>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
