using System.Diagnostics;
using System.Net.Sockets;
using Npgsql;
using PhqBot.Common;
using PhqBot.Features.Backups;

namespace PhqBot.Tests.Backups;

public class PoolerTests
{
    [Theory]
    [InlineData("session")]
    [InlineData("transaction")]
    public async Task Behind_PgBouncer_a_restore_is_refused_while_the_service_runs_and_works_once_it_stops(string mode)
    {
        var program = Machine.NeedProgram("pgbouncer");
        using var source = new Place();
        await source.FillAsync();
        var backup = await source.BackUpAsync();
        await using var clinic = new TestClinic(postgres: true) { Live = true };
        var direct = new NpgsqlConnectionStringBuilder(clinic.Settings[ClinicData.PostgresKey]);
        var port = Machine.FreePort();
        using var pooler = Start(program, direct, port, mode, clinic.Folder);
        try
        {
            await Machine.EventuallyAsync(() => IsListening(port));
            var pooled = $"Host=127.0.0.1;Port={port};Database={direct.Database};Username={direct.Username}";
            await clinic.RunAsync((ClinicData.PostgresKey, pooled + ";Pooling=false"));
            await new Visitor(clinic).ReachItemNineAsync();
            var target = new ClinicData(new(clinic.Folder), pooled);
            var restorer = new DataRestorer(target, replace: true, _ => { });

            Assert.Contains(
                "in use",
                (await Assert.ThrowsAsync<UserException>(() => restorer.RestoreAsync(backup))).Message
            );
            await clinic.StopAsync();
            await restorer.RestoreAsync(backup);

            Assert.Equal(await Place.RowsAsync(source.Data), await Place.RowsAsync(target));
        }
        finally
        {
            pooler.Kill();
        }
    }

    private static Process Start(
        string program,
        NpgsqlConnectionStringBuilder server,
        int port,
        string mode,
        string folder
    )
    {
        var settings = Path.Combine(folder, "pgbouncer.ini");
        var password = server.Password is null ? "" : $"password={server.Password}";
        File.WriteAllText(
            settings,
            $"""
            [databases]
            * = host={server.Host} port={server.Port} user={server.Username} {password}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = any
            pool_mode = {mode}
            """
        );
        return Process.Start(
            program,
            Environment.IsPrivilegedProcess ? ["-q", "-u", "nobody", settings] : ["-q", settings]
        );
    }

    private static bool IsListening(int port)
    {
        try
        {
            using var probe = new TcpClient("127.0.0.1", port);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
