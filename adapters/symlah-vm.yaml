# The author's VM listens on every interface and hands patterns to Perl's eval. Give this adapter
# only a copy that is changed as docs/implementations/symlah.md says.
format: 1
name: shaafiee/symlah
language: symlah
protocol: svmp
location: a copy of shaafiee/symlah that binds 127.0.0.1 and reads the file named by SVM_CONF
requires: ["{location}/src/svm.pl"]
command: [perl, "-I{location}/src", "{location}/src/svm.pl"]
environment: {SVM_CONF: "{config}"}
timeout: 3
