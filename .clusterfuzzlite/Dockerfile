# The image in which ClusterFuzzLite builds the cargo-fuzz targets. It has not been run.
FROM gcr.io/oss-fuzz-base/base-builder-rust
COPY . $SRC/conform
COPY .clusterfuzzlite/build.sh $SRC/
WORKDIR $SRC/conform
