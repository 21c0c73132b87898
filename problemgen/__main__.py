from problemgen.cli import main

main()
