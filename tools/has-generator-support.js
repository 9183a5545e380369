// Bundled in place of @stdlib's test for generators, whose eval would break the pages' content security policy.
module.exports = () => true;
