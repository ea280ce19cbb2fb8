using System.CommandLine;
using System.Text;
using PhqBot.Core.Content;

namespace PhqBot.Commands;

internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var root = new RootCommand("PhqBot, a depression and anxiety screener. With no command, it runs the service.")
        {
            ReadCommand.Create(),
            ScoreCommand.Create(),
        };
        try
        {
            return await root.Parse(args).InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception fault) when (fault is UserException or ContentException)
        {
            await Console.Error.WriteLineAsync(fault.Message);
            return 1;
        }
    }
}
