fn main() -> std::process::ExitCode {
    fatiga::run()
}
