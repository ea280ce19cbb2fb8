return await PhqBot.Commands.CommandLine.RunAsync(args);
