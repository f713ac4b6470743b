package io.github.springdump.shim;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;

/** Downloads Node as both plugins do, and prints its path or the failure. Takes fields of a Job as NAME=VALUE. */
public final class Download {
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Job job = new Job();
        job.cacheFolder = new File(args[0]);
        for (String argument : Arrays.copyOfRange(args, 1, args.length)) {
            String[] field = argument.split("=", 2);
            Object value = field[0].equals("proxyPort") ? (Object) Integer.valueOf(field[1]) : field[1];
            Job.class.getField(field[0]).set(job, field[0].equals("offline") ? (Object) true : value);
        }
        try {
            System.out.println(new NodeDownload(job).executable(System.out::println));
        } catch (ToolFailedException e) {
            System.out.println(e.getMessage());
        }
    }
}
