<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>rankone</groupId>
  <artifactId>rankone</artifactId>
  <version>1.3.0</version>
  <name>RankOne Explorer</name>
  <description>Explore the greedy rank-one algorithms of Le Bris, Lelièvre and Maday.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
    <!-- The newest that runs on Java 17. A profile takes a newer one for a newer JDK. -->
    <javafx.version>21.0.12</javafx.version>
    <!-- Natives for two processors of one system have the same names, so rankone.jar can hold only one of each. -->
    <javafx.linux>linux</javafx.linux>
    <javafx.mac>mac-aarch64</javafx.mac>
    <ejml.version>0.46.1</ejml.version>
    <jmh.version>1.37</jmh.version>
    <natives>${project.build.directory}/natives/javafx-graphics-${javafx.version}</natives>
    <!-- JaCoCo puts its agent here. -->
    <argLine/>
    <!-- More options for the tests' JVM, such as a locale. -->
    <test.jvm/>
    <test.options>-Xmx3g --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true ${test.jvm}</test.options>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- All three are declared, or ChartFX brings version 16. -->
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-base</artifactId>
      <version>${javafx.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-graphics</artifactId>
      <version>${javafx.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
      <version>${javafx.version}</version>
    </dependency>
    <!-- Runs the tests with no display. Version 21 needs Java 21. -->
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>openjfx-monocle</artifactId>
      <version>17.0.10</version>
      <scope>test</scope>
    </dependency>
    <!-- It silences ChartFX's log, and comes first so that its version of the logging API is the one used. It is
         optional so that a project that depends on this one keeps its own log. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>io.fair-acc</groupId>
      <artifactId>chartfx</artifactId>
      <version>11.3.1</version>
      <exclusions>
        <exclusion>
          <groupId>org.apache.commons</groupId>
          <artifactId>commons-math3</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.github.wendykierp</groupId>
          <artifactId>JTransforms</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jetbrains</groupId>
          <artifactId>annotations</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.openjfx</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.kordamp.ikonli</groupId>
          <artifactId>ikonli-fontawesome-pack</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.kordamp.ikonli</groupId>
          <artifactId>ikonli-fontawesome5-pack</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Version 2.1 needs Java 21. -->
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
      <version>2.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId>
      <artifactId>ikonli-javafx</artifactId>
      <version>12.3.1</version>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId>
      <artifactId>ikonli-feather-pack</artifactId>
      <version>12.3.1</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>${ejml.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
      <version>${ejml.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>com.github.weisj</groupId>
      <artifactId>jsvg</artifactId>
      <version>1.7.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.scilab.forge</groupId>
      <artifactId>jlatexmath</artifactId>
      <version>1.0.7</version>
      <exclusions>
        <exclusion>
          <groupId>org.scilab.forge</groupId>
          <artifactId>jlatexmath-font-greek</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.scilab.forge</groupId>
          <artifactId>jlatexmath-font-cyrillic</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
      <version>0.5.15</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
      <version>4.0.18</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
      <version>${ejml.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hamcrest</groupId>
      <artifactId>hamcrest</artifactId>
      <version>2.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>rankone/version.properties</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <includes>
          <include>rankone/version.properties</include>
        </includes>
        <filtering>true</filtering>
      </resource>
    </resources>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
        <configuration>
          <propertiesEncoding>UTF-8</propertiesEncoding>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <arg>-Xlint:rawtypes,unchecked,deprecation</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The benchmarks are compiled with the tests, but never run with them. -->
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/src/tools/java</root>
              </compileSourceRoots>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The quick tests, named *Test. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <argLine>@{argLine} ${test.options}</argLine>
          <!-- JMH generates classes whose names end in Test. -->
          <excludes>
            <exclude>rankone/tools/**</exclude>
          </excludes>
        </configuration>
      </plugin>
      <!-- The tests of the window and the other slow ones, named *IT. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <argLine>@{argLine} ${test.options}</argLine>
          <systemPropertyVariables>
            <glass.platform>Monocle</glass.platform>
            <monocle.platform>Headless</monocle.platform>
            <prism.order>sw</prism.order>
            <testfx.robot>glass</testfx.robot>
            <testfx.headless>true</testfx.headless>
            <headless.geometry>1280x720-32</headless.geometry>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <!-- The jar with all the libraries is for running. Maven installs the one without them. -->
              <outputFile>${project.build.directory}/rankone.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- These are no dependencies, so that javafx:run and the tests see only this machine's natives. -->
              <extraArtifacts>
                <artifact>org.openjfx:javafx-graphics:jar:${javafx.linux}:${javafx.version}</artifact>
                <artifact>org.openjfx:javafx-graphics:jar:win:${javafx.version}</artifact>
                <artifact>org.openjfx:javafx-graphics:jar:${javafx.mac}:${javafx.version}</artifact>
              </extraArtifacts>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/substrate/**</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                  </excludes>
                </filter>
                <!-- The jar for Linux gives the classes that all systems share. The others give only their own. -->
                <filter>
                  <artifact>org.openjfx:javafx-graphics:jar:win</artifact>
                  <includes>
                    <include>*.dll</include>
                    <include>**/win/**</include>
                    <include>**/d3d/**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>org.openjfx:javafx-graphics:jar:${javafx.mac}</artifact>
                  <includes>
                    <include>*.dylib</include>
                    <include>**/mac/**</include>
                    <include>**/prism/mtl/**</include>
                    <include>**/es2/Mac*</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <!-- Many libraries have these files. All their texts are kept. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>rankone.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
            </includes>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
      <!-- Writes target/site/jacoco/index.html, which shows what the quick and the slow tests reach together. -->
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <version>0.8.16</version>
        <executions>
          <execution>
            <id>agent</id>
            <goals>
              <goal>prepare-agent</goal>
            </goals>
            <configuration>
              <includes>
                <include>rankone.*</include>
              </includes>
            </configuration>
          </execution>
          <execution>
            <id>report</id>
            <goals>
              <goal>report</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.openjfx</groupId>
        <artifactId>javafx-maven-plugin</artifactId>
        <version>0.0.8</version>
        <configuration>
          <mainClass>rankone.cli.Main</mainClass>
          <!-- As in the jar. -->
          <runtimePathOption>CLASSPATH</runtimePathOption>
          <options>
            <option>--enable-native-access=ALL-UNNAMED</option>
            <option>-Drankone.startedByMaven=true</option>
          </options>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Leaves the slow tests out of verify. -->
    <profile>
      <id>quick</id>
      <properties>
        <skipITs>true</skipITs>
      </properties>
    </profile>

    <!-- JavaFX 21 draws with sun.misc.Unsafe, which newer JDKs warn of or deny. -->
    <profile>
      <id>newer-javafx</id>
      <activation>
        <jdk>[23,)</jdk>
      </activation>
      <properties>
        <javafx.version>25.0.4</javafx.version>
      </properties>
    </profile>

    <!-- On these two, rankone.jar takes the natives of the machine that builds it. -->
    <profile>
      <id>linux-on-arm</id>
      <activation>
        <os>
          <name>linux</name>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <javafx.linux>linux-aarch64</javafx.linux>
      </properties>
    </profile>
    <profile>
      <id>mac-on-intel</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>x86_64</arch>
        </os>
      </activation>
      <properties>
        <javafx.mac>mac</javafx.mac>
      </properties>
    </profile>

    <!-- The checkers use the compiler's internals, so they are on only for the JDKs with which they are known to work.
         -P-checkers switches them off. -->
    <profile>
      <id>checkers</id>
      <activation>
        <jdk>[17,26)</jdk>
      </activation>
      <properties>
        <!-- Numerical records carry arrays for speed, and are never compared. -->
        <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*generated-test-sources.* -Xep:ArrayRecordComponent:OFF</errorprone>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <!-- The last that runs on JDK 17. -->
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=rankone</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- ./mvnw package -DskipTests -Pplatforms -->
    <profile>
      <id>platforms</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>natives</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/natives</outputDirectory>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.openjfx</groupId>
                      <artifactId>javafx-graphics</artifactId>
                      <classifier>linux</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.openjfx</groupId>
                      <artifactId>javafx-graphics</artifactId>
                      <classifier>linux-aarch64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.openjfx</groupId>
                      <artifactId>javafx-graphics</artifactId>
                      <classifier>mac</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.openjfx</groupId>
                      <artifactId>javafx-graphics</artifactId>
                      <classifier>mac-aarch64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.openjfx</groupId>
                      <artifactId>javafx-graphics</artifactId>
                      <classifier>win</classifier>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>platforms</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <macrodef name="platform">
                      <attribute name="is"/>
                      <sequential>
                        <zip destfile="${project.build.directory}/rankone-@{is}.jar" duplicate="preserve">
                          <zipfileset src="${project.build.directory}/rankone.jar" includes="META-INF/**"/>
                          <zipfileset src="${natives}-@{is}.jar" excludes="module-info.class,META-INF/**"/>
                          <zipfileset src="${project.build.directory}/rankone.jar" excludes="*.so,*.dll,*.dylib"/>
                        </zip>
                      </sequential>
                    </macrodef>
                    <platform is="linux"/>
                    <platform is="linux-aarch64"/>
                    <platform is="mac"/>
                    <platform is="mac-aarch64"/>
                    <platform is="win"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
