<#-- The template of THIRD-PARTY.txt, which the build fills from the libraries' own POM files. -->
Third-party libraries in lib/, with their licences
==================================================

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.artifactId}-${library.version}.jar (${library.groupId})
    ${entry.getValue()?join(" or ")}
<#if library.url??>
    ${library.url}
</#if>

</#list>
The small archive leaves out the jars ortools-darwin-*, ortools-linux-* and ortools-win32-*.
They hold OR-Tools' native code, which is built with these further libraries:

    Abseil, SCIP, SoPlex                Apache License 2.0
    COIN-OR Cbc, Cgl, Clp, CoinUtils    Eclipse Public License 2.0
      and Osi
    Eigen                               Mozilla Public License 2.0
    HiGHS, utf8_range                   MIT License
    Protocol Buffers, RE2               BSD 3-Clause License
    bzip2                               bzip2 License
    zlib                                zlib License
