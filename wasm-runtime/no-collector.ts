// Stands in for AssemblyScript's memory manager, so that any use of a managed object fails to build.
export {};
