using System.Diagnostics;
using System.Net.Sockets;
using Npgsql;

namespace PhqBot.Tests.Support;

/// <summary>What this machine has. A test that needs something absent skips with the reason, except in CI, where it fails.</summary>
internal static class Machine
{
    private static readonly HashSet<int> Ports = [];

    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    /// <summary>Set, every service test runs on PostgreSQL instead of SQLite.</summary>
    public static bool AllOnPostgres => Environment.GetEnvironmentVariable("PHQBOT_TEST_DATABASE") == "postgres";

    private static string? Postgres => Environment.GetEnvironmentVariable("PHQBOT_TEST_POSTGRES");

    public static string Need(string? found, string reason)
    {
        Assert.SkipWhen(found is null && Environment.GetEnvironmentVariable("CI") is null, reason);
        return found ?? throw new InvalidOperationException(reason);
    }

    public static string NeedProgram(params string[] names) =>
        Need(
            Environment
                .GetEnvironmentVariable("PATH")!
                .Split(Path.PathSeparator)
                .SelectMany(folder =>
                    names.SelectMany(name => new[] { Path.Combine(folder, name), Path.Combine(folder, name + ".exe") })
                )
                .FirstOrDefault(File.Exists),
            $"{names[0]} is not on the PATH."
        );

    /// <summary>From below the range that the system hands out, so that nothing takes it before the service binds it.</summary>
    public static int FreePort()
    {
        while (true)
        {
            var port = Random.Shared.Next(20_000, 32_000);
            try
            {
                using var probe = new TcpListener(IPAddress.Loopback, port);
                probe.Start();
                lock (Ports)
                {
                    if (Ports.Add(port))
                    {
                        return port;
                    }
                }
            }
            catch (SocketException) { }
        }
    }

    /// <summary>An empty database, as its connection string.</summary>
    public static string NewPostgresDatabase()
    {
        var connection = new NpgsqlConnectionStringBuilder(
            Need(Postgres, "Set PHQBOT_TEST_POSTGRES to a connection string that may create databases.")
        )
        {
            Database = $"phqbot_test_{Guid.NewGuid():N}",
        };
        OnServer($"CREATE DATABASE {connection.Database}");
        return connection.ToString();
    }

    public static void DropPostgresDatabase(string? connection)
    {
        if (connection is not null)
        {
            OnServer($"DROP DATABASE IF EXISTS {new NpgsqlConnectionStringBuilder(connection).Database} WITH (FORCE)");
        }
    }

    /// <summary>Runs the built <c>phqbot</c> with these settings in its environment.</summary>
    public static Task<(int Exit, string Output, string Error)> PhqBotAsync(
        IReadOnlyDictionary<string, string?> settings,
        string input,
        params string[] arguments
    ) =>
        RunAsync(
            "dotnet",
            [Path.Combine(AppContext.BaseDirectory, "PhqBot.dll"), .. arguments],
            input,
            settings.ToDictionary(
                setting => setting.Key.Replace(":", "__", StringComparison.Ordinal),
                setting => setting.Value
            )
        );

    public static async Task<(int Exit, string Output, string Error)> RunAsync(
        string program,
        string[] arguments,
        string input = "",
        Dictionary<string, string?>? environment = null
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = AppContext.BaseDirectory,
        };
        environment?.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);
        using var process = Process.Start(start)!;
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        await using var stop = timeout.Token.Register(() => process.Kill(entireProcessTree: true));
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        return (process.ExitCode, await output, await error);
    }

    /// <summary>Waits for something that happens in the background.</summary>
    public static async Task EventuallyAsync(Func<Task<bool>> holds)
    {
        for (var waited = Stopwatch.StartNew(); !await holds(); await Task.Delay(25))
        {
            Assert.True(waited.Elapsed < TimeSpan.FromSeconds(30), "It did not happen within 30 seconds.");
        }
    }

    public static Task EventuallyAsync(Func<bool> holds) => EventuallyAsync(() => Task.FromResult(holds()));

    private static void OnServer(string sql)
    {
        using var server = new NpgsqlConnection(Postgres);
        server.Open();
        using var command = new NpgsqlCommand(sql, server);
        command.ExecuteNonQuery();
    }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "PhqBot.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder)!);
}
