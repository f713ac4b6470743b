<?xml version="1.0" encoding="UTF-8"?>
<lifecycles>
  <lifecycle>
    <id>spring-dump</id>
    <phases>
      <phase>
        <id>process-resources</id>
        <executions>
          <execution>
            <goals>
              <goal>outdate-classes</goal>
            </goals>
          </execution>
        </executions>
      </phase>
    </phases>
  </lifecycle>
</lifecycles>
