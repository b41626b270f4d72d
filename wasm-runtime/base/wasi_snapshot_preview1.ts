// The module's only imports. AssemblyScript takes the import namespace from this file's name.

export declare function args_get(pointers: usize, text: usize): i32;
export declare function args_sizes_get(countOut: usize, sizeOut: usize): i32;
export declare function environ_get(pointers: usize, text: usize): i32;
export declare function environ_sizes_get(countOut: usize, sizeOut: usize): i32;
export declare function clock_time_get(clock: i32, precision: u64, timeOut: usize): i32;
export declare function poll_oneoff(subscriptions: usize, events: usize, count: i32, eventCountOut: usize): i32;
export declare function sched_yield(): i32;
export declare function proc_exit(code: i32): void;

export declare function fd_close(fd: i32): i32;
export declare function fd_fdstat_get(fd: i32, statusOut: usize): i32;
export declare function fd_filestat_get(fd: i32, statusOut: usize): i32;
export declare function fd_pread(fd: i32, vectors: usize, vectorCount: i32, offset: i64, readOut: usize): i32;
export declare function fd_prestat_dir_name(fd: i32, name: usize, length: i32): i32;
export declare function fd_prestat_get(fd: i32, statusOut: usize): i32;
export declare function fd_pwrite(fd: i32, vectors: usize, vectorCount: i32, offset: i64, writtenOut: usize): i32;
export declare function fd_read(fd: i32, vectors: usize, vectorCount: i32, readOut: usize): i32;
export declare function fd_readdir(fd: i32, entries: usize, size: i32, cookie: u64, usedOut: usize): i32;
export declare function fd_write(fd: i32, vectors: usize, vectorCount: i32, writtenOut: usize): i32;

export declare function path_create_directory(fd: i32, path: usize, length: i32): i32;
export declare function path_filestat_get(fd: i32, lookupFlags: i32, path: usize, length: i32, statusOut: usize): i32;
export declare function path_open(
  fd: i32,
  lookupFlags: i32,
  path: usize,
  length: i32,
  openFlags: i32,
  rights: u64,
  inheritedRights: u64,
  descriptorFlags: i32,
  fdOut: usize,
): i32;
export declare function path_remove_directory(fd: i32, path: usize, length: i32): i32;
export declare function path_rename(fd: i32, path: usize, length: i32, newFd: i32, newPath: usize, newLength: i32): i32;
export declare function path_unlink_file(fd: i32, path: usize, length: i32): i32;
