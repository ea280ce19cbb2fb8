return await PhqBot.Entry.Cli.CommandLine.RunAsync(args);
