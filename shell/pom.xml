<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>shell</artifactId>
  <description>Turns every procedure into a Gogo command</description>

  <dependencies>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>model.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>report</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
