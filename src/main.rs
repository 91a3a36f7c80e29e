//! The `stelltisch` program.

fn main() -> std::process::ExitCode {
    stelltisch::main()
}
