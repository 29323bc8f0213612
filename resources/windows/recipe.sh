# The libraries of the Windows build, each after those that it needs. scripts/build-windows-libraries reads this.

# These are headers alone, so the system's serve.
ln -sfn -t "$prefix/include" /usr/include/{boost,CGAL,eigen3,glm,stb}
ln -sfn -t "$prefix/share" /usr/share/eigen3
ln -sfn -t "$prefix/share/cmake" /usr/share/cmake/glm

# MinGW's own mathematical functions are slow. These are those of Windows 10, which Fieldlight links first.
printf '%s\n' EXPORTS {acos,asin,atan,atan2,cbrt,ceil,cos,exp,exp2,floor,fmod,log,log2,lround,pow,round,sin,tan,tanh}{,f} >"$work/maths.def"
x86_64-w64-mingw32-dlltool -D ucrtbase.dll -d "$work/maths.def" -l "$prefix/lib/libmaths.a"

[[ -f $prefix/lib/thread_exit.o ]] || x86_64-w64-mingw32-gcc-posix -c "$windows/thread_exit.c" -o "$prefix/lib/thread_exit.o"

blank="1 RCDATA {0}" # Stands in for a file of version numbers that is missing, or that MinGW cannot read.

# ICU gives Qt the legacy encodings of tables. Of its data we keep the converters, sorting and time zones.
icu='U_ATTRIBUTE_DEPRECATED=;UCONFIG_NO_BREAK_ITERATION=1;UCONFIG_NO_REGULAR_EXPRESSIONS=1;UCONFIG_NO_TRANSLITERATION=1'
library icudt from=icu SOURCES=data.S first='
    icupkg -l source/data/in/icudt72l.dat | grep -E "^(brkitr|curr|lang|rbnf|region|translit|unit|zone)/" >unused.txt &&
    icupkg -r unused.txt source/data/in/icudt72l.dat icudt72l.dat &&
    printf ".section .rdata\n.balign 16\n.globl icudt72_dat\nicudt72_dat: .incbin \"$PWD/icudt72l.dat\"\n" >data.S'
library icuuc from=icu SOURCES='source/common/*.cpp' HEADERS='source/common/unicode/*.h' SUBFOLDER=unicode \
    INCLUDES=source/common DEFINES="$icu;U_COMMON_IMPLEMENTATION" LINK=icudt CMAKE_CXX_FLAGS_RELEASE='-O1 -w'
library icuin from=icu SOURCES='source/i18n/*.cpp' HEADERS='source/i18n/unicode/*.h' SUBFOLDER=unicode \
    INCLUDES='source/common;source/i18n' DEFINES="$icu;U_I18N_IMPLEMENTATION" LINK=icuuc CMAKE_CXX_FLAGS_RELEASE='-O1 -w'
library iconv SOURCES=iconv.c HEADERS=iconv.h LINK=icuuc
library libjpeg-turbo {ENABLE_STATIC,WITH_TURBOJPEG}=OFF
library libwebp WEBP_BUILD_{ANIM_UTILS,CWEBP,DWEBP,GIF2WEBP,IMG2WEBP,VWEBP,WEBPINFO,WEBPMUX,EXTRAS}=OFF

# Qt3D links to Qt Network, and never uses it. Debian's source lacks what tablets need. Without Direct2D there is no
# DirectWrite either, which two folders overlook.
library qt6-base INPUT_opengl=dynamic FEATURE_{icu,system_jpeg,system_zlib}=ON \
    FEATURE_{dbus,sql,xml,vulkan,direct2d,tabletevent,tuiotouch,mdiarea,wizard,undoview,columnview,lcdnumber,dial}=OFF \
    FEATURE_{graphicsview,textodfwriter,androiddeployqt,avx,ssl,schannel,sspi,http,dnslookup,networklistmanager}=OFF \
    FEATURE_{pkg_config,optimize_full}=OFF WARNINGS_ARE_ERRORS=OFF \
    first='sed -i "s/QT_CONFIG(directwrite3*)/0/" src/printsupport/platform/windows/*.cpp src/plugins/platforms/windows/qwindowsintegration.cpp'
library qt6-imageformats FEATURE_{jasper,mng,system_webp}=OFF CMAKE_DISABLE_FIND_PACKAGE_WebP=ON
library qt6-3d FEATURE_qt3d_{assimp,input,logic,extras,animation,rhi_renderer,simd_avx2}=OFF TEST_assimp=OFF \
    first='sed -i -E "/plugins.(sceneparsers|geometryloaders|renderplugins)/d" src/CMakeLists.txt'

library expat project=expat EXPAT_BUILD_{TOOLS,EXAMPLES,TESTS,DOCS}=OFF
library libzstd project=build/cmake ZSTD_{BUILD_PROGRAMS,BUILD_STATIC,LEGACY_SUPPORT}=OFF
library sqlite3 first='./configure --disable-tcl && make sqlite3.c' SOURCES=sqlite3.c HEADERS='sqlite3.h;sqlite3ext.h' \
    DEFINES='SQLITE_ENABLE_RTREE;SQLITE_ENABLE_COLUMN_METADATA'
library proj {BUILD_APPS,ENABLE_CURL,ENABLE_TIFF}=OFF NLOHMANN_JSON_ORIGIN=internal CMAKE_CXX_FLAGS_RELEASE='-O1 -DNDEBUG -w'
install -D -m 644 -t "$prefix/share/proj" /usr/share/proj/egm96_15.gtx # The geoid
library geos BUILD_{GEOSOP,DOCUMENTATION}=OFF CMAKE_CXX_FLAGS_RELEASE='-O1 -DNDEBUG -w'
library freexl first='touch config.h localcharset.h' SOURCES=src/freexl.c HEADERS=headers/freexl.h INCLUDES=headers \
    DEFINES='VERSION="1.0.6"' LINK=iconv
library minizip SOURCES='ioapi.c;unzip.c;zip.c' HEADERS='*.h' SUBFOLDER=minizip LINK=z
library uriparser URIPARSER_BUILD_{DOCS,TESTS,TOOLS}=OFF
library libkml first='cp src/kml/base/file_{posix,win32}.cc' # The other is for Microsoft's compiler.
library openjpeg2 BUILD_{CODEC,STATIC_LIBS}=OFF
library gdal {GDAL,OGR}_BUILD_OPTIONAL_DRIVERS=OFF BUILD_{APPS,PYTHON_BINDINGS,JAVA_BINDINGS,CSHARP_BINDINGS}=OFF \
    GDAL_USE_EXTERNAL_LIBS=OFF GDAL_USE_{EXPAT,FREEXL,GEOS,ICONV,JPEG,LIBKML,OPENJPEG,SQLITE3,WEBP,ZLIB,ZSTD}=ON \
    GDAL_ENABLE_DRIVER_{AAIGRID,AIGRID,DTED,GSG,JP2OPENJPEG,JPEG,PNG,RAW,SAGA,SRTMHGT,USGSDEM,WEBP,XYZ}=ON \
    OGR_ENABLE_DRIVER_{FLATGEOBUF,GPKG,GPX,KML,LIBKML,ODS,OSM,SHAPE,SQLITE,XLS,XLSX}=ON \
    Iconv_CHARSET_LIBRARY="$prefix/lib/libiconv.dll.a" first='touch data/{cubewerx_extra,ecw_cs}.wkt' \
    {ENABLE_GNM,GDAL_USE_JPEG12_INTERNAL}=OFF GDAL_USE_QHULL_INTERNAL=ON CMAKE_CXX_FLAGS_RELEASE='-O1 -DNDEBUG -w'

library onetbb TBB_{TEST,STRICT}=OFF TBBMALLOC_BUILD=OFF TBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON
library embree EMBREE_{TUTORIALS,ISPC_SUPPORT,RAY_PACKETS,FILTER_FUNCTION}=OFF EMBREE_MAX_ISA=SSE2 \
    EMBREE_GEOMETRY_{QUAD,CURVE,SUBDIVISION,USER,GRID,POINT}=OFF TBB_DIR="$prefix/lib/cmake/TBB" \
    first='sed -i "/ -z /d; /-pie/d; /FORTIFY/d" common/cmake/gnu.cmake && cp common/cmake/{gnu,msvc}.cmake &&
    touch readme.pdf && echo "$blank" >kernels/embree.rc'
library opencv BUILD_LIST=core,imgproc CPU_DISPATCH= CV_TRACE=OFF BUILD_{TESTS,PERF_TESTS,opencv_apps,ZLIB}=OFF \
    WITH_{ADE,EIGEN,IPP,ITT,JASPER,JPEG,LAPACK,OPENCL,OPENEXR,OPENJPEG,PNG,PROTOBUF,QUIRC,TIFF,WEBP,FFMPEG,DIRECTX}=OFF \
    OPENCV_DLLVERSION= OPENCV_{BIN_INSTALL_PATH=bin,LIB_ARCHIVE_INSTALL_PATH=lib,LIB_INSTALL_PATH=lib}
# Debian took out the copies of other libraries that Assimp comes with.
library assimp ASSIMP_BUILD_{TESTS,ASSIMP_TOOLS,ALL_IMPORTERS_BY_DEFAULT,ALL_EXPORTERS_BY_DEFAULT}=OFF \
    ASSIMP_BUILD_{OBJ,PLY,STL,GLTF,FBX,COLLADA,3DS,OFF,X3D,3MF}_IMPORTER=ON ASSIMP_BUILD_{GLTF,PLY,STL,FBX,COLLADA}_EXPORTER=ON \
    ASSIMP_WARNINGS_AS_ERRORS=OFF \
    first='mkdir -p contrib/utf8cpp code/res && echo "$blank" >code/res/assimp.rc &&
    ln -sfn /usr/include/utf8cpp contrib/utf8cpp/source &&
    ln -sfn /usr/include/stb contrib/stb && ln -sf "$prefix"/include/minizip/{ioapi,unzip}.h contrib'
library meshoptimizer MESHOPT_BUILD_SHARED_LIBS=ON
library exiv2 EXIV2_{BUILD_SAMPLES,BUILD_EXIV2_COMMAND,ENABLE_LENSDATA}=OFF CMAKE_CXX_FLAGS_RELEASE='-O1 -DNDEBUG -w'
library libde265 ENABLE_{SDL,DECODER,ENCODER}=OFF
library libheif WITH_{EXAMPLES,X265,AOM_DECODER,AOM_ENCODER,DAV1D,SvtEnc,RAV1E}=OFF ENABLE_PLUGIN_LOADING=OFF
library lcms2 SOURCES='src/*.c' HEADERS=include/lcms2.h INCLUDES=include
library libcsv NAME=csv SOURCES=libcsv.c HEADERS=csv.h
library uchardet BUILD_{BINARY,STATIC}=OFF
library rapidcheck BUILD_SHARED_LIBS=OFF RC_ENABLE_RTTI=ON
