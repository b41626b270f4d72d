// The module's only imports. AssemblyScript takes the import namespace from this file's name.

export declare function fd_write(fd: i32, vectors: usize, vectorCount: i32, writtenOut: usize): i32;
export declare function proc_exit(code: i32): void;
